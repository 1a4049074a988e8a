package slurm

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os/exec"
	"regexp"
	"strings"
)

// ErrMissing is the error when Slurm is not installed.
var ErrMissing = errors.New("sbatch was not found, so Slurm is not available here; run the shards yourself, for example with " +
	"parallel lemmacheck check … --shard {}/M --out shard-{} ::: $(seq 0 M-1), and then lemmacheck merge shard-* --out DIR")

// Available returns [ErrMissing] if there is no sbatch.
func Available() error {
	if _, err := exec.LookPath("sbatch"); err != nil {
		return ErrMissing
	}
	return nil
}

// ID is a submitted job. Cluster is empty unless Slurm names one.
type ID struct{ Number, Cluster string }

func (id ID) String() string {
	if id.Cluster == "" {
		return id.Number
	}
	return id.Number + " on cluster " + id.Cluster
}

var parsable = regexp.MustCompile(`(?m)^(\d+)(?:;(\S+))?\s*$`)

// Submit hands a script to sbatch and returns the job. That is set even with an
// error if the job was accepted and then failed.
func Submit(ctx context.Context, options []string, script string) (id ID, err error) {
	var out, complaints bytes.Buffer
	cmd := exec.CommandContext(ctx, "sbatch", options...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = strings.NewReader(script), &out, &complaints
	err = cmd.Run()
	if m := parsable.FindStringSubmatch(out.String()); m != nil {
		id = ID{m[1], m[2]}
	} else if err == nil {
		err = fmt.Errorf("no job number in %q", out.String())
	}
	if err != nil {
		return id, fmt.Errorf("sbatch: %w: %s", err, strings.TrimSpace(complaints.String()))
	}
	return id, nil
}

// SubmitArray submits the tasks of j, and explains a refusal of their number.
func (j Job) SubmitArray(ctx context.Context) (ID, error) {
	id, err := Submit(ctx, j.TaskOptions(), j.TaskScript())
	if err != nil && strings.Contains(err.Error(), "Invalid job array specification") {
		err = fmt.Errorf("%w\nan array may have no more tasks than the cluster's MaxArraySize, %s, and --shards is %d; "+
			"use fewer shards, with more --cpus for each", err, maxArraySize(ctx), j.Shards)
	}
	return id, err
}

var maxArraySetting = regexp.MustCompile(`(?m)^MaxArraySize\s*=\s*(\d+)`)

func maxArraySize(ctx context.Context) string {
	config, _ := exec.CommandContext(ctx, "scontrol", "show", "config").Output() // without it, the default is the best hint
	if m := maxArraySetting.FindSubmatch(config); m != nil {
		return "which is " + string(m[1])
	}
	return "by default 1001"
}

//go:build integration

package cli_test

import (
	"bytes"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"net"
	"os"
	"os/exec"
	"os/user"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	gocmp "github.com/google/go-cmp/cmp"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
)

// daemon starts a server that ends with the test.
func daemon(t *testing.T, name string, args ...string) {
	t.Helper()
	cmd := exec.CommandContext(context.WithoutCancel(t.Context()), name, args...)
	var log bytes.Buffer
	cmd.Stdout, cmd.Stderr, cmd.WaitDelay = &log, &log, 5*time.Second
	must(t, cmd.Start())
	t.Cleanup(func() {
		_ = cmd.Process.Signal(syscall.SIGTERM)
		if _ = cmd.Wait(); t.Failed() {
			t.Logf("%s:\n%s", name, &log)
		}
	})
}

func freePort(t *testing.T) int {
	t.Helper()
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	must(t, err)
	defer listener.Close()
	return listener.Addr().(*net.TCPAddr).Port
}

// eventually polls a command until its output matches.
func eventually(t *testing.T, pattern, name string, args ...string) (match []string) {
	t.Helper()
	var out []byte
	for range 1800 {
		out, _ = exec.CommandContext(t.Context(), name, args...).CombinedOutput() // it fails until the servers are up
		if match = regexp.MustCompile(pattern).FindStringSubmatch(string(out)); match != nil {
			return match
		}
		time.Sleep(100 * time.Millisecond)
	}
	t.Fatalf("%s %v never matched %s: %s", name, args, pattern, out)
	return nil
}

// startSlurm runs a one-node cluster on loopback, from a temporary folder.
func startSlurm(t *testing.T) {
	t.Helper()
	dir := t.TempDir()
	host, err := os.Hostname()
	me, userErr := user.Current()
	must(t, errors.Join(err, userErr))
	in := func(name string) string { return filepath.Join(dir, name) }
	config := strings.NewReplacer("HOST", strings.Split(host, ".")[0], "DIR", dir, "USER", me.Username).Replace(fmt.Sprintf(`ClusterName=test
SlurmctldHost=HOST(127.0.0.1)
SlurmctldPort=%d
SlurmdPort=%d
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
SlurmUser=USER
SlurmdUser=USER
AuthInfo=socket=DIR/munge.sock,cred_expire=5
SlurmctldPidFile=DIR/slurmctld.pid
SlurmdPidFile=DIR/slurmd.pid
StateSaveLocation=DIR/state
SlurmdSpoolDir=DIR/spool
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=sched_interval=1,batch_sched_delay=0
SlurmdParameters=config_overrides
NodeName=n1 NodeHostname=localhost NodeAddr=127.0.0.1 CPUs=2
PartitionName=p Nodes=n1 Default=YES State=UP
`, freePort(t), freePort(t)))
	must(t, errors.Join(os.WriteFile(in("slurm.conf"), []byte(config), 0o644), os.WriteFile(in("key"), []byte(rand.Text()+rand.Text()), 0o600),
		os.Mkdir(in("state"), 0o755), os.Mkdir(in("spool"), 0o755)))
	t.Setenv("SLURM_CONF", in("slurm.conf"))
	daemon(t, "munged", "-F", "-f", "--key-file", in("key"), "--socket", in("munge.sock"), "--pid-file", in("munged.pid"), "--seed-file", in("seed"))
	eventually(t, "MUNGE:", "munge", "-n", "--socket", in("munge.sock"))
	daemon(t, "slurmctld", "-D")
	daemon(t, "slurmd", "-D", "-N", "n1")
	eventually(t, "idle\n", "sinfo", "-h", "-o", "%t")
}

func TestIntegrationSlurmArrayWithARequeuedTask(t *testing.T) {
	startSlurm(t)
	args := []string{"domination", "--formula", "queries ≤ 4/3 * opt and n > (1)", "--engine", "exhaustive", "--max-n", "10"}
	dir := filepath.Join(t.TempDir(), "it's 100%a $(x)")
	submit := func(dir string, args []string) (*exec.Cmd, *bytes.Buffer) {
		return start(t, slices.Concat([]string{"submit", "--shards", "3", "--partition", "p", "--time", "10m", "--cpus", "1", "--sbatch=--comment=a b", "--wait", "--json", "--out", dir, "--"}, args)...)
	}
	want, _ := run(t, 1, slices.Concat([]string{"check", "--json", "--out", t.TempDir()}, args)...)
	cmd, got := submit(dir, args)
	if status := statusOf(cmd.Wait()); status != 1 || got.String() != want {
		t.Fatalf("exit status %d\n%s", status, gocmp.Diff(want, got.String()))
	}

	if _, notes := run(t, 2, "submit", "--shards", "3", "--wait", "--out", dir, "--", "boxes"); !strings.Contains(notes, "other arguments") {
		t.Errorf("a second run in the folder: %s", notes)
	}
	if _, notes := run(t, 2, "submit", "--shards", "2000", "--wait", "--out", t.TempDir(), "--", "boxes"); !strings.Contains(notes, "MaxArraySize, which is 1001") {
		t.Errorf("too many shards: %s", notes)
	}

	args, dir = []string{"transfer", "--engine", "exhaustive", "--max-n", "16"}, t.TempDir()
	want, _ = run(t, 0, slices.Concat([]string{"check", "--json", "--out", t.TempDir()}, args)...)
	cmd, got = submit(dir, args)
	task := eventually(t, `(\d+)_0`, "squeue", "-h", "-t", "running", "-o", "%i")[0]
	await(t, filepath.Join(dir, "shard-0"), func(r *runfolder.Run) bool { return r.Results[0].Exhaustive.Cases > 0 })
	for _, command := range [][]string{{"scontrol", "requeue", task}, {"scontrol", "update", "JobId=" + task, "StartTime=now"}} {
		eventually(t, `^$`, command[0], command[1:]...)
	}
	if err := cmd.Wait(); err != nil || got.String() != want {
		t.Fatalf("%v\n%s", err, gocmp.Diff(want, got.String()))
	}
	log, err := os.ReadFile(filepath.Join(dir, "logs", "shard-0.log"))
	if must(t, err); !bytes.Contains(log, []byte("REQUEUE")) || bytes.Count(log, []byte("starts from the beginning")) != 1 {
		t.Errorf("the task was not killed and then resumed:\n%s", log)
	}
}

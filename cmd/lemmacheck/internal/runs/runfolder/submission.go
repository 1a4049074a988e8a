package runfolder

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/typeset"
)

const submissionFile = "submission.json"

// submission records what was queued for a folder, since a shard that still waits
// in the queue has written nothing.
type submission struct {
	Format    int       `json:"format"`
	Tool      string    `json:"tool"`
	Arguments Arguments `json:"arguments"`
}

// Admit returns an error if the folder belongs to a sharded run with other
// arguments. Its shards would be merged as if they answered these.
func (f *Folder) Admit(wanted Arguments) error {
	earlier, err := f.shardedRuns()
	if err != nil {
		return err
	}
	for _, a := range earlier {
		a.Shard = wanted.Shard
		if difference := a.Difference(&wanted); difference != "" {
			return fmt.Errorf("%s belongs to a run with other arguments: %s; that run is %s; choose another --out",
				f.Dir, difference, typeset.Shell(a.Command...))
		}
	}
	return nil
}

// shardedRuns returns the arguments of the submission and of each shard's folder.
func (f *Folder) shardedRuns() (list []Arguments, err error) {
	path := filepath.Join(f.Dir, submissionFile)
	switch s, _, err := decode[submission](path); {
	case errors.Is(err, fs.ErrNotExist):
	case err != nil:
		return nil, err
	case s.Tool != tool:
		return nil, damaged(path, errors.New("it is not a submission"))
	default:
		list = append(list, s.Arguments)
	}
	entries, err := os.ReadDir(f.Dir)
	for _, entry := range entries {
		if !entry.IsDir() || !strings.HasPrefix(entry.Name(), "shard-") {
			continue
		}
		run, err := ReadRun(filepath.Join(f.Dir, entry.Name()))
		if err == nil {
			list = append(list, run.Arguments)
		} else if !errors.Is(err, fs.ErrNotExist) {
			return nil, err
		}
	}
	return list, err
}

// SaveSubmission records that the shards of a run have been queued.
func (f *Folder) SaveSubmission(a Arguments) error {
	text, err := Marshal(submission{Format, tool, a})
	if err != nil {
		return err
	}
	return f.replace(submissionFile, text)
}

package cli

import (
	"fmt"
	"io"
	"os"

	"github.com/vbauerster/mpb/v8"
	"github.com/vbauerster/mpb/v8/decor"
	"golang.org/x/term"

	"github.com/lemmacheck/lemmacheck/claims/runner"
)

// progress is a bar on a terminal. Elsewhere it is nil and does nothing.
type progress struct {
	work   *runner.Runner
	screen *mpb.Progress
	bar    *mpb.Bar
}

const stepsPerLevel = 100

func newProgress(w io.Writer, work *runner.Runner) *progress {
	if file, ok := w.(*os.File); !ok || !term.IsTerminal(int(file.Fd())) {
		return nil
	}
	_, levels := work.Progress()
	screen := mpb.New(mpb.WithOutput(w), mpb.WithWidth(40))
	return &progress{work, screen, screen.AddBar(int64(levels)*stepsPerLevel+1,
		mpb.PrependDecorators(decor.Any(func(s decor.Statistics) string {
			return fmt.Sprintf("%d of %d levels ", s.Current/stepsPerLevel, levels)
		})),
		mpb.AppendDecorators(decor.Elapsed(decor.ET_STYLE_GO)))}
}

func (p *progress) update() {
	if p != nil {
		done, _ := p.work.Progress()
		p.bar.SetCurrent(int64(done * stepsPerLevel))
	}
}

func (p *progress) close() {
	if p != nil {
		p.bar.Abort(true)
		p.screen.Wait()
	}
}

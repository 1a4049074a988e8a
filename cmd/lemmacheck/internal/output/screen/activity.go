package screen

import (
	"fmt"
	"io"
	"strings"
	"sync"
	"time"

	"golang.org/x/term"
)

// Activity is a line on a terminal that says what is going on. It appears once nothing has
// been printed for a while, and is wiped before anything is. Elsewhere it shows nothing.
type Activity struct {
	terminal io.Writer
	stop     chan struct{}
	running  sync.WaitGroup

	mu               sync.Mutex
	doing            func() string
	started, printed time.Time
	// shown is the width of the line, if it is there.
	shown int
	// midLine is set while other output has not ended its line.
	midLine bool
}

const patience, tick = 500 * time.Millisecond, 200 * time.Millisecond

// NewActivity starts one on w. Close it at the end.
func NewActivity(w io.Writer) *Activity {
	a := &Activity{terminal: w, stop: make(chan struct{}), started: time.Now(), printed: time.Now()}
	a.Say("working")
	if _, ok := terminalOf(w); ok {
		a.running.Go(a.run)
	}
	return a
}

// Say sets the words. With none, the line stays away.
func (a *Activity) Say(doing string) { a.Follow(func() string { return doing }) }

// Follow has the words asked for each time, from another goroutine.
func (a *Activity) Follow(doing func() string) {
	a.mu.Lock()
	defer a.mu.Unlock()
	a.doing = doing
}

func (a *Activity) run() {
	ticker := time.NewTicker(tick)
	defer ticker.Stop()
	for {
		select {
		case <-a.stop:
			return
		case now := <-ticker.C:
			a.draw(now)
		}
	}
}

func (a *Activity) draw(now time.Time) {
	a.mu.Lock()
	defer a.mu.Unlock()
	doing := a.doing()
	if doing == "" || a.midLine || now.Sub(a.printed) < patience {
		return
	}
	line := fmt.Sprintf("%s … %s", doing, now.Sub(a.started).Truncate(time.Second))
	if fd, ok := terminalOf(a.terminal); ok {
		if columns, _, err := term.GetSize(fd); err == nil && columns > 0 {
			line = narrow.Truncate(line, columns-1, "")
		}
	}
	fmt.Fprint(a.terminal, "\r", narrow.FillRight(line, a.shown))
	a.shown = max(a.shown, width(line))
}

func (a *Activity) wipe() {
	if a.shown > 0 {
		fmt.Fprint(a.terminal, "\r", strings.Repeat(" ", a.shown), "\r")
		a.shown = 0
	}
}

// Close ends the activity, and wipes its line.
func (a *Activity) Close() {
	close(a.stop)
	a.running.Wait()
	a.wipe()
}

// Around returns a writer to w that keeps its text apart from the line.
func (a *Activity) Around(w io.Writer) io.Writer {
	_, visible := terminalOf(w)
	return apart{a, w, visible}
}

type apart struct {
	activity *Activity
	to       io.Writer
	visible  bool
}

func (w apart) Write(text []byte) (int, error) {
	a := w.activity
	a.mu.Lock()
	// A pipe may lead to the terminal too, but what goes to a file leaves the user waiting.
	a.wipe()
	if w.visible && len(text) > 0 {
		a.printed, a.midLine = time.Now(), text[len(text)-1] != '\n'
	}
	defer a.mu.Unlock()
	return w.to.Write(text)
}

package lemma

import (
	"context"
	"sync"

	"github.com/lemmacheck/lemmacheck/core/allscales"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
)

// knownEpochs keeps the exact epochs of small functions, since each step of a proof asks for
// those of the same ones. A claim is charged the work either way, so its result is the same.
var knownEpochs = struct {
	sync.Mutex
	of map[epochsKey]*exhaustive.Epochs
}{of: map[epochsKey]*exhaustive.Epochs{}}

const maxKnownEpochs = 1 << 10

type epochsKey struct {
	variant allscales.Variant
	n       uint64
	f       [quickEpochsN]uint8
}

func epochsOf(ctx context.Context, variant allscales.Variant, f graph.Function) (*exhaustive.Epochs, error) {
	key := epochsKey{variant: variant, n: f.N()}
	if key.n > quickEpochsN {
		return exhaustive.NewEpochsUnder(ctx, variant, f)
	}
	for v := range key.n {
		key.f[v] = uint8(f.At(v))
	}
	knownEpochs.Lock()
	epochs := knownEpochs.of[key]
	knownEpochs.Unlock()
	if epochs != nil {
		return epochs, nil
	}
	epochs, err := exhaustive.NewEpochsUnder(ctx, variant, f)
	if err != nil {
		return nil, err
	}
	knownEpochs.Lock()
	defer knownEpochs.Unlock()
	if len(knownEpochs.of) == maxKnownEpochs {
		clear(knownEpochs.of)
	}
	knownEpochs.of[key] = epochs
	return epochs, nil
}

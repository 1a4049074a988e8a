package paper

// All the text that belongs to nothing tracked. A change there is only noted, but it is never
// passed over, whatever the reader has made of that text.

import (
	"maps"
	"net/url"
	"path/filepath"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
)

// mainFile stands for that file, whose name often changes with the version.
const mainFile = "(main)"

// noProse is the digest of a main file that is all tracked, so that no list of digests is empty.
const noProse = "0000000000000000"

// keyOf returns the name under which a claim file has a file of the paper.
func (s Source) keyOf(path string) string {
	if path == s.path {
		return mainFile
	}
	if relative, err := filepath.Rel(filepath.Dir(s.path), path); err == nil {
		path = relative
	}
	return strings.ReplaceAll(url.QueryEscape(filepath.ToSlash(path)), "%2F", "/")
}

func (s Source) pathOf(key string) string {
	name, err := url.QueryUnescape(key)
	if key == mainFile || err != nil {
		return s.path
	}
	return filepath.Join(filepath.Dir(s.path), name)
}

func (s Source) keyed(byPath map[string]string) claimfile.Digests {
	digests := claimfile.Digests{mainFile: noProse}
	for path, digest := range byPath {
		digests[s.keyOf(path)] = digest
	}
	return digests
}

func (c *comparer) compareProse() {
	now, then := c.source.keyed(c.ofWords.now.Rest(c.tied)), c.source.keyed(c.ofWords.then.Rest(c.recorded))
	var files, changed, unrecorded []string
	for _, t := range c.claims {
		addOnce(&files, t.file)
	}
	for _, file := range files {
		keeper := c.keeperOf(file)
		recorded := claimfile.ParseDigests(keeper.ProseDigests)
		c.Passages[keeper.Name].ProseDigests = now.String()
		if len(recorded) == 0 {
			unrecorded = append(unrecorded, file)
			continue
		}
		for _, key := range slices.Concat(slices.Sorted(maps.Keys(now)), slices.Sorted(maps.Keys(recorded))) {
			if recorded[key] != now[key] && recorded[key] != then[key] {
				addOnce(&changed, key)
			}
		}
	}
	for _, key := range changed {
		c.note("%s: text has changed outside the statements, proofs and definitions that are tracked; see whether a claim rests on it", c.source.pathOf(key))
	}
	if unrecorded != nil && c.areOwn {
		c.note("%s does not cover the text outside its statements yet, so a change there is not seen; give --accept", strings.Join(unrecorded, ", "))
	}
}

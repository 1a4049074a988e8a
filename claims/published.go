package claims

import "github.com/lemmacheck/lemmacheck/claims/lemma"

// published returns a passage of the paper that the catalogue was written against.
func published(label string) lemma.Passage {
	digests := publishedDigests[label]
	return lemma.Passage{Label: label, StatementDigest: digests.statement, ProofDigest: digests.proof}
}

// publishedDigests are what "lemmacheck paper FILE.tex --json" gives for its source.
var publishedDigests = map[string]struct{ statement, proof string }{
	"thm:main":                 {"76924f4e63e87d5c", "e53769e8f7c881bc"},
	"obs:collision-witness":    {"76fca41b2a325df0", "5d4e6b309626ed55"},
	"obs:no-collision-witness": {"019c7ab7a0db8953", "26843d1d15609a7a"},
	"rem:termination":          {"d436f3d7865bfb47", ""},
	"lem:relabel":              {"d4847b810a168f49", "f538e692fa14d9c6"},
	"obs:normal-ops":           {"9b3f22dc18374883", "24e80bc9f91e53ee"},
	"lem:uniform":              {"637b3562abc9166e", "f6d177caff361e49"},
	"lem:standard":             {"e27bf7a71f985ab1", "65333bae13bed149"},
	"cor:normalform":           {"73235430b7e77667", ""},
	"thm:warmup":               {"1f2523f3cf5a6acf", "8b4be17aa70cce86"},
	"eq:tbound":                {"fc3aa33b660eb0c8", ""},
	"lem:exploration":          {"1acd8dde46cc184b", "bef876729f03b49d"},
	"cor:coverage":             {"e1b8403a2ead1ea6", ""},
	"lem:domination":           {"13258074121cc1e1", "cf727d084b6f06a3"},
	"cor:transfer":             {"62833a2d313320de", "fc741c06c33e683d"},
	"prop:expectation":         {"81bf5edbf15343ca", "e71ddff754a256f4"},
	"prop:master":              {"b3a94447fda9ea5c", "4e9dbd4f11f2d406"},
	"eq:overpopulation":        {"0016a25746952da8", ""},
	"lem:goodevent-warm":       {"1e7475c0784c0171", "6ec3e9cf19774de2"},
	"lem:goodevent-sharp":      {"18095d1b539226cb", "ef32c40afff7e747"},
}

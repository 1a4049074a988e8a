package drawing

import (
	"fmt"
	"strings"
)

func (v Vertex) edgeStyle() string {
	switch {
	case v.Offending:
		return "offending"
	case v.Time > 0:
		return "queried"
	}
	return "plain"
}

func xy(p point) string { return fmt.Sprintf("%.1f,%.1f", real(p), imag(p)) }

func attributes(p point) string { return fmt.Sprintf(`x="%.1f" y="%.1f"`, real(p), imag(p)) }

// SVG returns the component for a page whose style sheet colours its classes.
// It holds only numbers, so it needs no escaping.
func (c Component) SVG() string {
	return fmt.Sprintf(`<svg class="graph" role="img" aria-label="A component with %d vertices" width="%.0f" viewBox="0 0 %.0f %.0f">%s</svg>`,
		len(c.Vertices), real(c.size), real(c.size), imag(c.size), c.shapes())
}

func (c Component) shapes() string {
	var b strings.Builder
	for i, v := range c.Vertices {
		if v.next < 0 {
			continue
		}
		e := c.edge(i)
		back := unit(e.push - e.to)
		fmt.Fprintf(&b, `<g class="%s"><path d="M%s C%s %s %s"/><polygon points="%s %s %s"/>`, v.edgeStyle(),
			xy(e.from), xy(e.pull), xy(e.push), xy(e.to+back*4), xy(e.to), xy(e.to+back*polar(10, 0.42)), xy(e.to+back*polar(10, -0.42)))
		if v.Time > 0 {
			fmt.Fprintf(&b, `<text %s>%d</text>`, attributes(e.label), v.Time)
		}
		b.WriteString("</g>")
	}
	for i, v := range c.Vertices {
		class := "vertex"
		if v.Protected {
			class += " protected"
		}
		if v.Root > 0 {
			class += " root"
			fmt.Fprintf(&b, `<text class="tag" %s>r<tspan dy="3" font-size="9">%d</tspan></text>`, attributes(c.tag(i)), v.Root)
		}
		if len(v.Label) > 3 {
			class += " long"
		}
		fmt.Fprintf(&b, `<g class="%s"><title>%d</title><circle cx="%.1f" cy="%.1f" r="%.0f"/><text %s>%s</text></g>`,
			class, v.ID, real(v.at), imag(v.at), radius, attributes(v.at), v.Label)
	}
	return b.String()
}

const maxTikZ = 330.0 // points; within the text of an article

// TikZ returns the components side by side.
func (fig Figure) TikZ() string {
	text := "\\begin{center}\\setlength{\\lineskip}{8pt}\n"
	for _, c := range fig.Components {
		text += c.TikZ() + "\\quad\n"
	}
	return text + "\\end{center}\n\n"
}

// TikZ returns the component as a picture that needs no library and no styles.
func (c Component) TikZ() string {
	var b strings.Builder
	scale := min(0.62, maxTikZ/max(real(c.size), imag(c.size)))
	fmt.Fprintf(&b, "\\begin{tikzpicture}[x=1pt,y=-1pt,scale=%.3f,transform shape,>=stealth,font=\\large,baseline=(current bounding box.center)]\n", scale)
	styles := map[string]string{"plain": "gray", "queried": "blue!70!black,thick", "offending": "red!80!black,very thick,densely dashed"}
	for i, v := range c.Vertices {
		if v.next >= 0 {
			e := c.edge(i)
			fmt.Fprintf(&b, "  \\draw[->,%s] (%s) .. controls (%s) and (%s) .. (%s);\n", styles[v.edgeStyle()], xy(e.from), xy(e.pull), xy(e.push), xy(e.to))
			if v.Time > 0 {
				fmt.Fprintf(&b, "  \\node[blue!70!black,font=\\small] at (%s) {%d};\n", xy(e.label), v.Time)
			}
		}
		style := "draw"
		if v.Protected {
			style += ",fill=yellow!25"
		}
		if v.Root > 0 {
			style += ",very thick"
			fmt.Fprintf(&b, "  \\node at (%s) {$r_{%d}$};\n", xy(c.tag(i)), v.Root)
		}
		fmt.Fprintf(&b, "  \\path[%s] (%s) circle[radius=%.0f] node {%s};\n", style, xy(v.at), radius, strings.Replace(v.Label, "…", "..", 1))
	}
	return b.String() + "\\end{tikzpicture}"
}

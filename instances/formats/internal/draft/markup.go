package draft

import (
	"regexp"
	"strings"
)

var (
	markdownRule = regexp.MustCompile(`(?m)^[ \t]*\|[ :]*--[-|: ]*$`)
	latexFrame   = regexp.MustCompile(`\\(?:begin|end)\{tab(?:ular|le)\*?\}.*|` +
		`\\(?:[hc]line|(?:top|mid|bottom)rule|centering|label)\b(?:\{[^{}]*\})?|\\\\(?:\[\w*\])?`)
	latexComment = regexp.MustCompile(`(^|[^\\])%.*`)
	emphasis     = regexp.MustCompile(`\*\*([^*|]+)\*\*|\\(?:text|math)(?:bf|it|rm)?\{([^{}]*)\}`)
	formula      = regexp.MustCompile(`\$[^$|]+\$`)
	formulaMarks = strings.NewReplacer("$", "", "_", "", "{", "", "}", "", `\ `, " ", `\,`, " ")
)

// WithoutMarkup makes plain cells between bars of the tables in Markdown and LaTeX,
// so that $p_j$ is pj. Lines keep their numbers.
func WithoutMarkup(text string) string {
	top := Top(text, 64<<10)
	if !strings.Contains(top, `\begin{tabular`) && (!strings.Contains(top, "--") || !markdownRule.MatchString(top)) {
		return text
	}
	var plain strings.Builder
	inLaTeX := false
	for line := range strings.Lines(text) {
		inLaTeX = inLaTeX || strings.HasPrefix(strings.TrimSpace(line), `\begin{tabular`)
		ends := strings.Contains(line, `\end{tabular`)
		if inLaTeX {
			line = latexFrame.ReplaceAllString(latexComment.ReplaceAllString(line, "$1"), "")
			if strings.Contains(line, "&") {
				line = "|" + strings.ReplaceAll(line, "&", "|")
			}
		}
		inLaTeX = inLaTeX && !ends
		if strings.HasPrefix(strings.TrimSpace(line), "|") && strings.ContainsAny(line, `$*\`) {
			line = formula.ReplaceAllStringFunc(emphasis.ReplaceAllString(line, "$1$2"), formulaMarks.Replace)
		}
		plain.WriteString(line)
	}
	return plain.String()
}

package toolbar

import (
	"slices"

	"shoplab/app/internal/phrase"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/ui"
	"shoplab/instances"
)

func (t *Toolbar) newKindMenu() *widgets.Select {
	env := t.env
	menu := widgets.NewSelect(nil, func(i int) { env.SetKind(t.kinds[i]) })
	menu.OnPointed = func(over bool) {
		env.Host.Hint("The kind of shop. "+phrase.KindMeaning(env.Instance().Kind), over)
	}
	menu.Hide()
	return menu
}

func (t *Toolbar) updateKind() {
	kinds := t.env.Shop.Kinds()
	t.kinds = kinds
	titles := ui.Titles(kinds, func(kind instances.Kind) string { return phrase.KindTitleAmong(kind, kinds) })
	changed := !slices.Equal(titles, t.kind.Options)
	t.kind.PresentOptions(titles, slices.Index(kinds, t.env.Instance().Kind))
	if widgets.SetVisible(t.kind, t.env.Shop.KindMatters()) || changed {
		t.row.Refresh()
	}
}

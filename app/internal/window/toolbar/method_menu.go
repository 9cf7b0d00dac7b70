package toolbar

import (
	"fyne.io/fyne/v2"

	"shoplab/app/internal/lab/sliders"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/ui"
	"shoplab/instances"
	"shoplab/solver"
)

// openGroups is how many groups stand in the menu itself; the others fold out.
const openGroups = 2

// methodMenu offers the methods by group, and greys out those that do not suit.
type methodMenu struct {
	*widgets.Select
	env      Env
	suitable []solver.Method
	judged   subjectOfMethods
}

// subjectOfMethods is what decides whether a method suits.
type subjectOfMethods struct {
	instance  *instances.Instance
	objective instances.Objective
}

func newMethodMenu(env Env) *methodMenu {
	m := &methodMenu{env: env}
	m.Select = widgets.NewSelect(nil, func(i int) { m.env.Sliders.SetMethod(m.suitable[i]) })
	m.OnPointed = func(over bool) { env.Host.Hint(m.env.Settings().Method.Help(), over) }
	m.Menu = m.menu
	return m
}

func (m *methodMenu) menu() *fyne.Menu {
	var items []*fyne.MenuItem
	for i, group := range m.env.Sliders.Methods() {
		if i > 0 && i <= openGroups {
			items = append(items, fyne.NewMenuItemSeparator())
		}
		members := m.items(group.Methods)
		if i < openGroups {
			items = append(items, members...)
			continue
		}
		heading := fyne.NewMenuItem(group.Title, nil)
		heading.ChildMenu = fyne.NewMenu("", members...)
		heading.Checked = group.Title == m.env.Settings().Method.Group()
		items = append(items, heading)
	}
	return fyne.NewMenu("", items...)
}

func (m *methodMenu) items(offers []sliders.MethodOffer) (items []*fyne.MenuItem) {
	for _, offer := range offers {
		item := fyne.NewMenuItem(offer.Method.Title(), func() { m.env.Sliders.SetMethod(offer.Method) })
		item.Checked, item.Disabled = offer.Method == m.env.Settings().Method, offer.Objection != ""
		if item.Disabled {
			item.Label += ": " + ui.Shorten(offer.Objection, 80)
		}
		items = append(items, item)
	}
	return items
}

// update reports whether the options have changed. The arrow keys go through those.
func (m *methodMenu) update() (changed bool) {
	now := subjectOfMethods{m.env.Instance(), m.env.Settings().Objective}
	changed = now != m.judged
	if changed {
		m.judged, m.suitable = now, nil
		for _, group := range m.env.Sliders.Methods() {
			for _, offer := range group.Methods {
				if offer.Objection == "" {
					m.suitable = append(m.suitable, offer.Method)
				}
			}
		}
		m.SetOptions(ui.Titles(m.suitable, solver.Method.Title))
	}
	m.Present(m.env.Settings().Method.Title())
	return changed
}

package viz

import (
	"reflect"
	"slices"
	"testing"

	"shoplab/solver"
)

func TestEveryOptionOfAViewReachesTheCharts(t *testing.T) {
	takenByViz := []string{"Chart", "Large"}
	for field := range reflect.TypeFor[View]().Fields() {
		var view View
		value := reflect.ValueOf(&view).Elem().FieldByIndex(field.Index)
		switch value.Kind() {
		case reflect.Bool:
			value.SetBool(true)
		case reflect.Int, reflect.Int64:
			value.SetInt(1)
		case reflect.String:
			value.SetString(string(OneRun))
		default:
			if field.Name == "Extent" {
				view.Extent = Extent{}.With(solved(t, shop(t, "bakery"), quick(solver.SA)).Result)
			} else {
				value.Field(0).SetFloat(0.5)
			}
		}
		lost := reflect.ValueOf(view.internal()).IsZero()
		if lost != slices.Contains(takenByViz, field.Name) {
			t.Errorf("View.internal passes %s on: %v", field.Name, !lost)
		}
	}
}

package viz

// Equal is ==, for tools that compare views field by field.
func (e Extent) Equal(other Extent) bool { return e == other }

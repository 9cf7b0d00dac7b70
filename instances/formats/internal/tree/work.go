package tree

import (
	"slices"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

// lotOf returns the quantity of the nearest object that has one, if the duration is per piece.
func (r *reader) lotOf(duration *Node, objects ...*Node) *draft.Lot {
	if !r.isPerPiece(duration.Key) {
		return nil
	}
	for _, object := range objects {
		if quantity := object.where(r.isQuantity); isNumber(quantity) {
			r.use(quantity)
			r.Note("Each duration is the time per piece, multiplied by the quantity.")
			return &draft.Lot{Quantity: quantity.Cell}
		}
	}
	return nil
}

// giveSpeeds reads speeds that go by the machine's name, or are in the order of a list of machines.
func giveSpeeds(shop *draft.Shop, beside *Node) {
	speeds := beside.where(words.IsSpeed)
	isInOrder := speeds.IsFlat() && len(speeds.Items) == len(shop.Details)
	if !isInOrder && !isKeyedNumbers(speeds) {
		return
	}
	shop.Details = slices.Clone(shop.Details)
	for m, machine := range shop.Details {
		speed := speeds.where(func(key string) bool { return sheet.Key(key) == sheet.Key(machine.Name.Text) })
		if isInOrder {
			speed = speeds.Items[m]
		}
		shop.Details[m].Speed = firstGiven(machine.Speed, speed.Cell)
	}
}

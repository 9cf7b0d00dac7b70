package table

import "shoplab/instances/formats/internal/words"

func (b block) isTravel() bool {
	saysTravel := words.IsTravel(b.label()) || words.IsTravel(b.header.Text())
	return saysTravel && (b.isSquare() || b.changeColumns().complete())
}

// readTravel reads the table as one of set-ups, which has the same shapes.
func (b block) readTravel(s *sideTables) error {
	read := b.readSetupList
	if b.isSquare() {
		read = b.readSetupMatrix
	}
	changes := &sideTables{own: true, families: map[string]bool{}}
	if err := read(changes); err != nil {
		return err
	}
	s.useTitle(b)
	s.used = append(s.used, changes.used...)
	s.travel = append(s.travel, changes.setups[0].setups...)
	return nil
}

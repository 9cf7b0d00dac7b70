package roster

import (
	"shoplab/app/internal/homework"
	"shoplab/internal/sheet"
)

// Read returns the students of a file, and notes on what was assumed. The name is for messages.
func Read(name string, data []byte) (students []homework.Student, notes []string, err error) {
	rows, err := sheet.Split(string(data), ',')
	for _, row := range rows[min(len(rows), 1):] {
		students = append(students, homework.Student{Name: row.Cell(0), ID: row.Cell(1)})
	}
	return students, nil, err
}

package sheet

import (
	"errors"
	"math"
	"strings"
	"testing"
	"unsafe"
)

func TestALongTextIsKeptOnce(t *testing.T) {
	pool := textPool{kept: map[string]string{}}
	row := []string{strings.Repeat("a", longText), "3", strings.Repeat("a", longText)}
	if err := pool.share(row); err != nil || unsafe.StringData(row[0]) != unsafe.StringData(row[2]) {
		t.Errorf("the copy is still there (%v)", err)
	}
	pool.bytes = math.MaxInt32 - longText
	if err := pool.share(row); !errors.Is(err, errTooMuchText) {
		t.Errorf("past the limit, got %v", err)
	}
}

// Package charttest has the scenes and the checks that the tests of charts share.
package charttest

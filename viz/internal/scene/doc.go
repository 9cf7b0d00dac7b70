// Package scene holds the data that charts show, and drops the parts that do not fit together.
package scene

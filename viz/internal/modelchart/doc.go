// Package modelchart draws a small shop's mixed-integer model beside its graph, with the
// values that the schedule on screen gives the variables.
package modelchart

// Site writes the static folder that shows the window in a browser, and serves it on
// loopback. "make web" and "make serve" run it.
//
// Only index.html and LICENCES.txt keep their names from one build to the next. All else
// is named after its content, so no cache can mix two versions.
package main

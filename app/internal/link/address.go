package link

import (
	"errors"
	"fmt"
	"net/url"
	"strings"
	"unicode"
)

const maxAddress = 500

// ParseAddress returns the address of a class's Shoplab as links begin with it. It takes
// an earlier link too, and drops its fragment.
func ParseAddress(text string) (string, error) {
	text, _, _ = strings.Cut(strings.TrimSpace(text), "#")
	address, err := url.Parse(text)
	switch {
	case len(text) > maxAddress:
		return "", fmt.Errorf("an address may have %d characters at most", maxAddress)
	case strings.ContainsFunc(text, unicode.IsSpace):
		return "", errors.New("an address cannot have spaces")
	case err != nil || address.Scheme != "http" && address.Scheme != "https" || address.Hostname() == "":
		return "", errors.New("an address begins with https:// or http:// and the name of a host")
	case address.User != nil:
		return "", errors.New("leave the name and password out of the address: every link would show them")
	}
	return address.String(), nil
}

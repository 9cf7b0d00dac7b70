package link

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"net/url"
	"regexp"
	"strconv"
	"strings"
	"unicode"
)

const (
	// MaxLength is the limit on a link, in characters. It fits a command line on Windows.
	MaxLength = 8000
	// maxText allows for a link in which every character has been percent-encoded twice.
	maxText     = 6 * MaxLength
	maxUnpacked = 1 << 20
	version     = 1
	sumLength   = 8
)

var (
	errNoExperiment = errors.New("the address holds no experiment: a link goes on with #lab1. and a long code; " +
		"copy all of it")
	errCutOff = errors.New("the link is cut off; if it runs over several lines, " +
		"copy them all into File > Open a link")
	errDamaged = errors.New("the link is damaged: some of its characters are changed or missing; " +
		"copy it again, or ask for a new one")
	errTooLong  = fmt.Errorf("the link is over the limit of %d characters", MaxLength)
	errTooLarge = fmt.Errorf("the link unpacks to more than the limit of %d MB", maxUnpacked>>20)

	fragmentPattern = regexp.MustCompile(`#lab(\d{1,6})(.*)`)
	escapePattern   = regexp.MustCompile(`%(25)?[[:xdigit:]]{2}`)
	startPattern    = regexp.MustCompile(`(?i)^[\s<("]*(https?://|#lab\d+\.)`)
)

// Is reports whether a text is meant as a link, and not as a file or an instance's name.
func Is(text string) bool { return startPattern.MatchString(text) }

// pack returns the fragment, with its #. It ends in the sum, since mail programs
// take a last - or _ for punctuation.
func pack(data []byte) string {
	// Neither the level nor writing to memory can fail.
	var packed bytes.Buffer
	w, _ := flate.NewWriter(&packed, flate.BestCompression)
	_, _ = w.Write(data)
	_ = w.Close()
	code := base64.RawURLEncoding.EncodeToString(packed.Bytes())
	return fmt.Sprintf("#lab%d.%s.%s", version, code, sum(code))
}

func sum(code string) string { return fmt.Sprintf("%0*x", sumLength, crc32.ChecksumIEEE([]byte(code))) }

func unpack(text string) ([]byte, error) {
	code, err := codeIn(text)
	if err != nil {
		return nil, err
	}
	packed := base64.NewDecoder(base64.RawURLEncoding, strings.NewReader(code))
	data, err := io.ReadAll(io.LimitReader(flate.NewReader(packed), maxUnpacked+1))
	switch {
	case err != nil:
		return nil, errDamaged
	case len(data) > maxUnpacked:
		return nil, errTooLarge
	}
	return data, nil
}

// codeIn returns a link's data, once the sum has vouched for it.
func codeIn(text string) (string, error) {
	if len(text) > maxText {
		return "", errTooLong
	}
	match := fragmentPattern.FindStringSubmatch(mended(text))
	if match == nil {
		return "", errNoExperiment
	}
	written, _ := strconv.Atoi(match[1]) // they are few digits
	code, rest, _ := strings.Cut(strings.TrimPrefix(match[2], "."), ".")
	switch {
	case written > version:
		return "", fmt.Errorf("the link is from a newer Shoplab (link format %d, and this one reads up to %d); "+
			"update Shoplab to open it", written, version)
	case len(code) > MaxLength:
		return "", errTooLong
	case len(rest) < sumLength:
		return "", errCutOff
	case written < 1 || rest[:sumLength] != sum(code):
		return "", errDamaged
	}
	return code, nil
}

// mended undoes percent-encoding, and takes out the line breaks and quotation marks of mail.
func mended(text string) string {
	text = escapePattern.ReplaceAllStringFunc(text, func(escape string) string {
		character, _ := url.PathUnescape("%" + escape[len(escape)-2:]) // the pattern has checked it
		return character
	})
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) || r == '>' {
			return -1
		}
		return r
	}, text)
}

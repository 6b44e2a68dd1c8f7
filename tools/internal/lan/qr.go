package lan

import (
	"strings"

	"github.com/skip2/go-qrcode"
)

// QRCode draws text for a terminal, two modules to a character. With colour it is black on white in any theme.
func QRCode(text string, colour bool) (string, error) {
	code, err := qrcode.New(text, qrcode.Low)
	if err != nil {
		return "", err
	}
	if !colour {
		return code.ToSmallString(false), nil
	}
	var drawing strings.Builder
	for line := range strings.SplitSeq(strings.TrimSuffix(code.ToSmallString(true), "\n"), "\n") {
		drawing.WriteString("\x1b[30;107m" + line + "\x1b[0m\n")
	}
	return drawing.String(), nil
}

//go:build app

package site

import (
	"embed"
	"io/fs"
)

//go:embed dist/*.gz dist/assets/*.gz
var built embed.FS

func init() {
	app, _ = fs.Sub(built, "dist") // fails only for a malformed name
}

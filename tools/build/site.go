package main

import (
	"bytes"
	"fmt"
	"maps"
	"path/filepath"
	"text/template"

	"github.com/stowline/stowline/tools/internal/policy"
)

// page fills in site/index.html.
type page struct {
	Policy, Script, Styles string
	// Release is the version that people see. Build tells any two different sets of files apart.
	Release, Build string
}

func buildSite(release string) error {
	app, err := readFiles(filepath.Join(siteDir, "public"))
	if err != nil {
		return err
	}
	b := bundler{assets: files{}}
	script, styles, err := b.bundle(filepath.Join(siteDir, "src", "main.tsx"))
	if err != nil {
		return err
	}
	maps.Copy(app, b.assets)
	for _, size := range []int{180, 192, 512} {
		if app[fmt.Sprintf("icon-%d.png", size)], err = drawIcon(size); err != nil {
			return err
		}
	}

	// The page is written twice, since the name of the build covers the page that carries it.
	p := page{Policy: policy.Page, Script: "assets/" + script, Styles: "assets/" + styles, Release: release}
	if app["index.html"], err = p.render(); err != nil {
		return err
	}
	p.Build = app.digest()
	if app["index.html"], err = p.render(); err != nil {
		return err
	}
	return app.publish(builtDir)
}

func (p page) render() ([]byte, error) {
	layout, err := template.ParseFiles(filepath.Join(siteDir, "index.html"))
	if err != nil {
		return nil, err
	}
	var html bytes.Buffer
	err = layout.Execute(&html, p)
	return html.Bytes(), err
}

package main

import (
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"sync/atomic"
	"time"

	"github.com/chromedp/chromedp"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/webtests/chromium"
)

const callLimit = 5 * time.Minute

// browser is a Chromium that shows an empty page of the built app's origin. It starts at its first use.
type browser struct {
	ctx     context.Context
	release func()
	origin  string
	job     atomic.Pointer[[]byte]
}

func (b *browser) start() error {
	if b.ctx != nil {
		return nil
	}
	options, err := chromium.Options()
	if err != nil {
		return err
	}
	routes, err := siteRoutes()
	if err != nil {
		return err
	}
	routes.HandleFunc("/bench/job", func(w http.ResponseWriter, _ *http.Request) { _, _ = w.Write(*b.job.Load()) })
	server := httptest.NewServer(routes)
	process, end := chromedp.NewExecAllocator(context.Background(), append(options, chromedp.WindowSize(1024, 768))...)
	ctx, closeTab := chromedp.NewContext(process, chromedp.WithErrorf(func(string, ...any) {}))
	b.ctx, b.origin, b.release = ctx, server.URL, func() {
		closeTab()
		end()
		server.Close()
	}
	return b.open("/bench/")
}

func (b *browser) open(path string) error {
	return chromedp.Do(b.ctx, chromedp.Navigate(b.origin+path))
}

func (b *browser) close() {
	if b.ctx != nil {
		b.release()
		b.ctx = nil
	}
}

// call runs a function of site/src/bench on a job.
func call[Result any](b *browser, function string, j *job.Job, argument any) (result Result, err error) {
	encodedJob, err := job.MarshalMessagePack(j)
	if err != nil {
		return result, err
	}
	b.job.Store(&encodedJob)
	encodedArgument, err := json.Marshal(argument)
	if err != nil {
		return result, err
	}
	return evaluate[Result](b, fmt.Sprintf(`import("/bench/driver.js").then((driver) => driver.%s(%s))`, function, encodedArgument))
}

func evaluate[Result any](b *browser, expression string) (result Result, err error) {
	if err := b.start(); err != nil {
		return result, err
	}
	ctx, cancel := context.WithTimeout(b.ctx, callLimit)
	defer cancel()
	if result, err = chromedp.Run(ctx, chromedp.Evaluate[Result](expression, chromedp.EvalAwaitPromise)); err != nil {
		err = fmt.Errorf("%s: %w", expression, err)
	}
	return result, err
}

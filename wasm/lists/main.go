// Lists is the WebAssembly module that reads cargo lists and scan files for the app.
// It is apart from the planner, and loaded only when a file is opened, since it is twice the size.
package main

import (
	"errors"
	"fmt"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/manifest"
	"github.com/stowline/stowline/wasm/internal/host"
)

// request mirrors site/src/intake/reader.ts.
type request struct {
	Op string `json:"op"`
	// Data comes with the first request about a file; later ones only change the options.
	Data     []byte           `json:"data"`
	List     manifest.Options `json:"list"`
	Language string           `json:"language"`
}

type listOutcome struct {
	Reading *manifest.Reading `json:"reading,omitempty"`
	Refusal *manifest.Finding `json:"refusal,omitempty"`
	Choices manifest.Choices  `json:"choices"`
}

// session holds the one file that a worker reads.
type session struct {
	data []byte
	list *manifest.File
}

func main() { host.Serve(new(session).handle) }

func (s *session) handle(message []byte) ([]byte, error) {
	var r request
	if err := job.UnmarshalMessagePack(message, &r); err != nil {
		return nil, err
	}
	if r.Data != nil {
		*s = session{data: r.Data}
	}
	switch r.Op {
	case "list":
		return s.readList(r.List)
	case "template":
		return job.MarshalMessagePack(string(manifest.Template(r.Language)))
	}
	return nil, fmt.Errorf("unknown request %q", r.Op)
}

func (s *session) readList(options manifest.Options) (reply []byte, err error) {
	outcome := listOutcome{Choices: manifest.KnownChoices()}
	if s.list == nil {
		s.list, err = manifest.Open(s.data)
	}
	if err == nil {
		outcome.Reading, err = s.list.Read(options)
	}
	if refusal, refused := errors.AsType[*manifest.RefusalError](err); refused {
		outcome.Refusal = &refusal.Finding
	} else if err != nil {
		return nil, err
	}
	return job.MarshalMessagePack(outcome)
}

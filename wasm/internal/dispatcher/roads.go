package dispatcher

import (
	"errors"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/roads"
	"github.com/stowline/stowline/wasm/internal/protocol"
)

// SavedRoads asks for the table in a file.
type SavedRoads struct {
	Job  job.Job `json:"job"`
	File []byte  `json:"file"`
}

// RoadOps hold one inquiry, whose requests the page makes.
func RoadOps() protocol.Ops {
	var inquiry *roads.Inquiry
	errNotAsked := errors.New("no roads were asked for")
	return protocol.Ops{
		"roads_read": protocol.Op(func(a SavedRoads) (*roads.Table, error) { return roads.Read(&a.Job, a.File) }),
		"roads_ask": protocol.Op(func(j job.Job) (_ roads.Request, err error) {
			if inquiry, err = roads.Ask(&j); err != nil {
				return roads.Request{}, err
			}
			return inquiry.Next(), nil
		}),
		"roads_take": protocol.Op(func(r roads.Reply) (roads.Request, error) {
			if inquiry == nil {
				return roads.Request{}, errNotAsked
			}
			err := inquiry.Take(r)
			return inquiry.Next(), err
		}),
		"roads_table": protocol.Op(func(struct{}) (*roads.Table, error) {
			if inquiry == nil {
				return nil, errNotAsked
			}
			return inquiry.Table()
		}),
		"roads_cut_off": protocol.Op(func(j job.Job) (map[string]bool, error) { return j.CutOff(), nil }),
	}
}

package testjobs

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/stowline/stowline/core/job"
)

// census notes, for each field of the job's types, the ways in which drawn jobs have had it.
type census map[field]map[string]bool

type field struct {
	owner reflect.Type
	index int
}

// expect lists every field that a type leads to. An optional one must be seen absent too, and partly given in a list.
func (c census) expect(of reflect.Type, inList bool) {
	switch of.Kind() {
	case reflect.Pointer:
		c.expect(of.Elem(), false)
	case reflect.Slice, reflect.Array, reflect.Map:
		c.expect(of.Elem(), true)
	case reflect.Struct:
		for i := range of.NumField() {
			if of.Field(i).Type == reflect.TypeFor[[]job.Unit]() {
				continue // forming makes them of the drawn carriers
			}
			f := field{of, i}
			if c[f] == nil {
				c[f] = map[string]bool{"given": false}
			}
			if strings.Contains(of.Field(i).Tag.Get("json"), ",omit") {
				if c[f]["absent"] = false; inList {
					c[f]["partly given"] = false
				}
			}
			c.expect(of.Field(i).Type, false)
		}
	}
}

func (c census) count(v reflect.Value) {
	switch v.Kind() {
	case reflect.Pointer:
		c.count(v.Elem())
	case reflect.Slice, reflect.Array, reflect.Map:
		var items []reflect.Value
		for _, item := range v.Seq2() {
			c.count(item)
			if item = reflect.Indirect(item); item.Kind() == reflect.Struct {
				items = append(items, item)
			}
		}
		for i := 0; len(items) > 0 && i < items[0].NumField(); i++ {
			if slices.ContainsFunc(items, func(item reflect.Value) bool { return given(item.Field(i)) != given(items[0].Field(i)) }) {
				c[field{items[0].Type(), i}]["partly given"] = true
			}
		}
	case reflect.Struct:
		for i := range v.NumField() {
			way := "absent"
			if given(v.Field(i)) {
				way = "given"
			}
			if ways, expected := c[field{v.Type(), i}]; expected {
				ways[way] = true
			}
			c.count(v.Field(i))
		}
	}
}

func given(v reflect.Value) bool { return !v.IsZero() && (v.Kind() != reflect.Slice || v.Len() > 0) }

func TestEveryFieldOfAJobIsDrawn(t *testing.T) {
	c, jobs := census{}, rapid.Custom(DrawWhole)
	c.expect(reflect.TypeFor[job.Job](), false)
	for seed := range 400 {
		c.count(reflect.ValueOf(jobs.Example(seed)))
	}
	for f, ways := range c {
		for way, seen := range ways {
			if !seen {
				t.Errorf("%s.%s is never %s: draw it in DrawWhole, so that it meets all other features", f.owner, f.owner.Field(f.index).Name, way)
			}
		}
	}
}

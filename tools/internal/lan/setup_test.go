package lan

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
)

func TestTheSetupPageIsWholeInEveryLanguage(t *testing.T) {
	for _, words := range setupWords {
		r := httptest.NewRequestWithContext(t.Context(), http.MethodGet, "/", nil)
		r.Header.Set("Accept-Language", words["code"])
		var page strings.Builder
		if err := setupPages.Execute(&page, map[string]any{"Words": wordsFor(r), "Name": "Dock <1>", "Device": "apple"}); err != nil {
			t.Fatal(err)
		}
		got := page.String()
		if !strings.Contains(got, words["title"]) || strings.Count(got, "<b>Dock &lt;1&gt;</b>") != 2 || strings.Contains(got, "*") {
			t.Errorf("%s:\n%s", words["code"], got)
		}
	}
}

//go:build integration

package bounds_test

import (
	"testing"
)

func TestIntegrationBoxesAgreeWithEveryCase(t *testing.T) { boxesAgreeWithEveryCase(t, 2000, 24) }

//go:build integration

package explore

import "testing"

func TestIntegrationBracketOfAClaimAboutF(t *testing.T) { bracketsOne(t, "max_rho") }

#!/usr/bin/env bash
# Trunk's last step. It runs hooks side by side, and these two must come in order.
set -euo pipefail
node scripts/lib/hash-inlined.mjs "$TRUNK_STAGING_DIR/index.html"
scripts/lib/stamp-service-worker.sh

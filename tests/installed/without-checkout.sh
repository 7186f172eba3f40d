#!/bin/sh
# Runs the installed app with an empty folder mounted over the checkout, which only the app sees.
checkout=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck disable=SC2016
exec unshare --mount sh -c 'mount -t tmpfs none "$0" && exec /usr/bin/natural-deduction-planner "$@"' "$checkout" "$@"

#!/bin/sh
# TeX finds a file in /usr/share/texmf only if the folder's index has it. On Debian, dpkg sees to that.
if command -v mktexlsr >/dev/null && [ -d /usr/share/texmf ]; then
    mktexlsr /usr/share/texmf >/dev/null 2>&1 || echo "TeX's index could not be updated. Run mktexlsr as root." >&2
fi

cargo build --release --quiet
# Criterion's own account is kept for when a run fails.
./target/release/bench >criterion.log 2>&1 || { cat criterion.log >&2; exit 1; }
grep '^result ' criterion.log || true

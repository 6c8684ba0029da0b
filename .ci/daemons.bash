# shellcheck shell=bash
# What the checks on real processes share. They need root, for their network namespaces.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
referee=${REFEREE:-$root/../shared/referee/referee}
cell=${CELL:-$root/../shared/cells/paper/paper-four-ur3.yaml}
stem=$(basename "$cell" .yaml)
robots=(r1 r2 r3 r4)
work=$(mktemp -d)
namespaces=()
declare -A pids

clean_up() {
  local status=$? name
  for name in "${!pids[@]}"; do kill -KILL "${pids[$name]}" 2>/dev/null || true; done
  for name in "${namespaces[@]}"; do ip netns delete "$name"; done
  if [ "$status" = 0 ]; then rm -rf "$work"; else echo "Logs and traces are in $work" >&2; fi
}
trap clean_up EXIT

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

# Begins a scenario, with a folder of its own in $out.
scenario() {
  echo "== $2"
  out=$work/$1
  mkdir "$out"
}

add_namespace() {
  ip netns add "$1"
  namespaces+=("$1")
  ip -n "$1" link set lo up
}

# start NAME COMMAND...: runs a command in the background, with its output in $out/NAME.log.
start() {
  local name=$1
  shift
  "$@" >>"$out/$name.log" 2>&1 &
  pids[$name]=$!
}

# await SECONDS COMMAND...: waits until a command succeeds.
await() {
  local deadline=$((SECONDS + $1))
  shift
  until "$@" >/dev/null 2>&1; do
    [ "$SECONDS" -lt "$deadline" ] || fail "gave up waiting for: $*"
    sleep 0.1
  done
}

# finish NAME STATUS: waits for what was started as NAME, and checks its exit status.
finish() {
  local status=0
  await 90 gone "${pids[$1]}"
  wait "${pids[$1]}" 2>/dev/null || status=$?
  unset "pids[$1]"
  [ "$status" = "$2" ] || fail "$1 exited with $status, not $2: $(tail -n 5 "$out/$1.log")"
}

gone() {
  ! ps -o stat= -p "$*" | grep -qv Z
}

# Returns a moment after the robots have set off, given the coordinator's log.
await_motion() {
  await 90 grep -q "robots are ready" "$1"
  sleep 0.8
  expect_unfinished "$1"
}

expect_unfinished() {
  if grep -q "all tasks are done" "$1"; then fail "the tasks were done before the fault"; fi
}

# Waits until daemons started by hand are done, and ends them as systemd would.
complete_by_hand() {
  local name
  await 90 grep -q "all tasks are done" "$out/coordinator.log"
  for name in "${!pids[@]}"; do kill -TERM "${pids[$name]}"; done
  for name in "${!pids[@]}"; do finish "$name" 0; done
}

expect_safe_and_done() {
  "$referee" "$cell" --traces "$out" || fail "the referee found a fault"
}

expect_safe() {
  { "$referee" "$cell" --traces "$out" --json || true; } | grep -q '"safe": true' ||
    fail "the referee found the run unsafe: $("$referee" "$cell" --traces "$out")"
}

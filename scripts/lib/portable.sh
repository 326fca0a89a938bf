# shellcheck shell=bash
# Small things that not every system does in the same way.

fail() {
  echo "$1" >&2
  exit 1
}

has_command() {
  command -v "$1" >/dev/null
}

absolute_path() {
  case $1 in
    /*) echo "${1%/}" ;;
    *) echo "$PWD/${1%/}" ;;
  esac
}

# nproc comes first, as it knows how many cores a batch system has granted.
core_count() {
  nproc 2>/dev/null || getconf _NPROCESSORS_ONLN 2>/dev/null || echo 2
}

# The sanitizers cannot place their shadow memory under Linux's widest address randomisation.
without_address_randomisation() {
  if has_command setarch; then
    setarch --addr-no-randomize "$@"
  else
    "$@"
  fi
}

# with_lock FILE COMMAND... runs the command in a subshell, once no other job holds the file.
with_lock() (
  set -e # bash turns this off inside $(...).
  local file=$1
  shift
  trap 'exit 130' INT
  exec 9>"$file"
  # flock is Linux's own, and some file systems of clusters refuse it.
  if ! flock 9 2>/dev/null; then
    lock_by_link "$file.holder"
  fi
  "$@"
)

# Making a link succeeds for only one job. The link names that job, so that the lock of one that was
# killed can be taken over.
lock_by_link() {
  local holder has_told=no
  until ln -s "$HOSTNAME:$$" "$1" 2>/dev/null; do
    if ! holder=$(readlink "$1"); then # It was released just now, or there can be no link here.
      ln -s "$HOSTNAME:$$" "$1" && break
      [[ -L $1 ]] || fail "Cannot make the lock $1."
    elif [[ ${holder%:*} == "$HOSTNAME" ]] && ! kill -0 "${holder##*:}" 2>/dev/null; then
      rm -f "$1"
    else
      if [[ $has_told == no ]]; then
        echo "Waiting for the job $holder. If that is gone, remove $1." >&2
        has_told=yes
      fi
      sleep 1
    fi
  done
  held_link=$1
  trap 'rm -f "$held_link"' EXIT
}

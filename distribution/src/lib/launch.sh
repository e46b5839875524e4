# What the checkout's launcher and the archive's share. They set $lib, the folder of the jars, and
# $support, the folder of this file, before they read it.

# fail MESSAGE [STATUS]
fail() {
  printf 'longhaul: %s\n' "$1" >&2
  exit "${2:-3}"
}

# find_java KIND: sets $java. KIND is what to install if there is none.
find_java() {
  if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java"
  else
    java=$(command -v java) || fail "java not found: install a $1, version 17 or later"
  fi
  release=$(readlink -f "$java" 2>/dev/null) || return 0
  release=${release%/bin/java}
  release=${release%/jre}/release
  [ -r "$release" ] || return 0
  while read -r line; do
    case $line in
      JAVA_VERSION=\"[1-9][.\"]* | JAVA_VERSION=\"1[0-6][.\"]*)
        fail "$java is version ${line#*=}: install a $1, version 17 or later"
        ;;
    esac
  done <"$release"
}

# add_jars FOLDER: puts its jars at the end of the class path, but none that $lib has too.
add_jars() {
  for jar in "$1"/*.jar; do
    if [ -f "$jar" ] && { [ "$1" = "$lib" ] || [ ! -e "$lib/${jar##*/}" ]; }; then
      classpath=${classpath:+$classpath:}$jar
    fi
  done
}

# find_modules ARGUMENT...: sets $modules to the folders of the optional modules that the command asks for.
find_modules() {
  spark='' gurobi='' previous=''
  for argument; do
    case "$previous $argument" in
      *' --spark' | *' --spark='*) spark=experiments/spark ;;
      '--lp '[Gg][Uu][Rr][Oo][Bb][Ii] | *' --lp='[Gg][Uu][Rr][Oo][Bb][Ii]) gurobi=lp/gurobi ;;
      *.yaml | *.yml)
        if [ -f "$argument" ] &&
          grep -Eiqs '^[^#]*(lp"?:[^#]*gurobi|- *"?gurobi"? *$)' -- "$argument"; then
          gurobi=lp/gurobi
        fi
        ;;
    esac
    previous=$argument
  done
  modules="$spark $gurobi"
}

# run SHARING ARGUMENT...: replaces this shell with the JVM. SHARING is a class-sharing option.
run() {
  own="${JAVA_OPTS:-} ${LONGHAUL_OPTS:-}"
  all="${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-} $own"
  collector=-XX:+UseParallelGC
  heap=-XX:MaxRAMPercentage=50
  terminal=false
  if [ -t 2 ] && [ "${TERM:-dumb}" != dumb ]; then terminal=true; fi
  set -f
  for option in $all; do
    case $option in
      -XX:+Use*GC) collector= ;;
      -Xmx* | -XX:MaxRAMPercentage=*) heap= ;;
    esac
  done
  sharing=$1
  shift
  # shellcheck disable=SC2086
  exec "$java" "$sharing" "@$support/jvm.options" $collector $heap -Dlonghaul.terminal=$terminal \
    $own -cp "$classpath" org.longhaul.cli.internal.Main "$@"
}

classpath=

# In an ASCII locale Java cannot open a file whose name has other letters.
case $(locale charmap 2>/dev/null) in
  ANSI_X3.4-1968 | *ASCII) export LC_ALL=C.UTF-8 ;;
esac

# Learns entries, accepts the recommended, scores the result and compares it with a native build.
# Also needs apertium-br-fr and GNU time. ENTRIES picks among the runs, as in ENTRIES="es-pt br-fr".
data=$shared/data

# Takes a folder, a mode and the arguments of the command.
learn() {
  echo "== $2"
  /usr/bin/time -o "$work/time" -f '%e s wall, %U s user, %S s system, %M kB at most' \
    "$root/pairwright" entries learn -d "$1" "${@:2}" 2>"$work/log" || { cat "$work/log" >&2 && exit 1; }
  cat "$work/time"
}

# Takes a folder, a mode, and the source and reference of each test set.
accept() {
  local folder=$1 mode=$2 sets=("${@:3}") stage i
  for stage in before after; do
    [[ $stage == before ]] || "$root/pairwright" entries accept -d "$folder" "$mode" --recommended | tail -n 1
    for ((i = 0; i < ${#sets[@]}; i += 2)); do
      "$root/pairwright" translate -d "$folder" -u --lines "$mode" "${sets[i]}" "$work/$stage.$i"
    done
  done
  for ((i = 0; i < ${#sets[@]}; i += 2)); do
    echo "${sets[i]#"$data"/}"
    (cd "$work" && "$root/pairwright" score "${sets[i + 1]}" "before.$i" "after.$i")
  done
  (cd "$folder" && { [[ ! -f autogen.sh ]] || sh autogen.sh; } && make) >"$work/log" 2>&1
  apertium -d "$folder" "$mode" <"${sets[0]}" >"$work/native"
  "$root/pairwright" translate -d "$folder" "$mode" "${sets[0]}" "$work/ours"
  same "$work/native" "$work/ours"
}

for run in ${ENTRIES:-eng-spa spa-eng es-pt br-fr}; do
  folder=$work/entries-$run
  case $run in
    eng-spa | spa-eng)
      from=${run%-*} to=${run#*-}
      "$root/pairwright" init -d "$folder" "$run" >&2
      learn "$folder" "$run" "$data"/europarl/train.{"$from","$to"} \
        --dev "$data"/europarl/dev.{"$from","$to"} --test "$data"/europarl/test.{"$from","$to"}
      accept "$folder" "$run" "$data"/{europarl,news}/test.{"$from","$to"}
      ;;
    es-pt)
      cp -r "$shared/pairs/es-pt" "$folder" && chmod -R u+w "$folder"
      for side in spa por; do
        head -n 800 "$data/ntrex/text.$side" >"$work/train.$side"
        tail -n +801 "$data/ntrex/text.$side" >"$work/test.$side"
      done
      learn "$folder" es-pt "$work"/train.{spa,por} --test "$work"/test.{spa,por}
      accept "$folder" es-pt "$work"/test.{spa,por}
      ;;
    br-fr)
      "$root/pairwright" init -d "$folder" br-fr >&2
      learn "$folder" br-fr "$data"/breton/train.{bre,fra} --test "$data"/breton/test.{bre,fra}
      accept "$folder" br-fr "$data"/breton/test.{bre,fra}
      ;;
    *) echo "Unknown run $run." >&2 && exit 2 ;;
  esac
done

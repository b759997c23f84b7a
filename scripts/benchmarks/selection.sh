# Also needs irstlm and GNU time. PAIRS and RULES make a smaller run.
pairs=${PAIRS:-40000}
rules=${RULES:-75000}
installed=/usr/share/apertium/apertium-eng-spa
for language in eng spa; do
  head -n "$pairs" "$shared/data/europarl/train.$language" >"$work/train.$language"
done

"$root/pairwright" init -d "$work/selection" eng-spa >/dev/null
/usr/bin/time -o "$work/learn.time" -f "learn from $pairs pairs: %e s, CPU %U + %S s, peak memory %M kB" \
  "$root/pairwright" selection learn -d "$work/selection" eng-spa "$work"/train.{eng,spa} -o "$work/learnt.lrx" >/dev/null 2>&1
cat "$work/learn.time"

lexsel=$shared/data/lexsel/europarl
lrx-comp "$work/learnt.lrx" "$work/learnt.bin" >/dev/null
lrx-proc -m "$work/learnt.bin" <"$lexsel.ambiguous" >"$work/native.txt"
"$root/pairwright" stage lrx-proc -m "$work/learnt.lrx" <"$lexsel.ambiguous" >"$work/ours.txt"
"$root/pairwright" selection evaluate eng-spa --choices "$lexsel".{ambiguous,chosen} --rules "$work/learnt.bin" 2>/dev/null
same "$work/native.txt" "$work/ours.txt"

# The text as it comes to selection.
apertium-destxt "$work/train.eng" | "$root/pairwright" stage lt-proc "$installed/eng-spa.automorf.bin" |
  "$root/pairwright" stage apertium-tagger -g "$installed/eng-spa.prob" | apertium-pretransfer |
  "$root/pairwright" stage lt-proc -b "$installed/eng-spa.autobil.bin" >"$work/ambiguous"

# Rules like the paper's: the 3-grams and 5-grams around the text's ambiguous words.
awk -v wanted="$rules" '
  function lemma(form) { sub(/<.*/, "", form); return tolower(form) }
  BEGIN { print "<rules>" }
  {
    count = split($0, words, "^")
    for (i = 2; i <= count; i++) {
      sub(/\$.*/, "", words[i])
      translations[i] = split(words[i], fields, "/") - 1
      source[i] = words[i] ~ /^[A-Za-z,. ]+</ ? lemma(words[i]) : ""
      choice[i] = lemma(fields[2 + NR % (translations[i] ? translations[i] : 1)])
    }
    for (i = 2; i <= count; i++) for (reach = 1; reach <= 2 && translations[i] > 1; reach++) {
      if (i - reach < 2 || i + reach > count) continue
      rule = context = ""
      for (j = i - reach; j <= i + reach && source[j] != ""; j++) {
        context = context "/" source[j]
        rule = rule "<match lemma=\"" source[j] "\"" (j == i ? "><select lemma=\"" choice[j] "\"/></match>" : "/>")
      }
      if (j > i + reach && !seen[context]++ && written++ < wanted) print "<rule weight=\"" reach "\">" rule "</rule>"
    }
  }
  END { print "</rules>" }' "$work/ambiguous" >"$work/many.lrx"
lrx-comp "$work/many.lrx" "$work/many.bin" >/dev/null
native() { lrx-proc -m "$work/many.bin" <"$work/ambiguous" >"$work/native.txt"; }
for file in many.bin many.lrx; do
  ours() { "$root/pairwright" stage lrx-proc -m "$work/$file" <"$work/ambiguous" >"$work/ours.txt"; }
  race "apply $(grep -c '<rule ' "$work/many.lrx") rules to $pairs sentences, loading included; ours reads $file"
  same "$work/native.txt" "$work/ours.txt"
done

# Toolkits price an unknown word differently, so sentences that have one are left out. IRSTLM scores both models.
plain() { sed 's/.*/\L&/; s/[^[:alpha:]]\+/ /g; s/^ //; s/ $//; /^$/d' "$1"; }
plain "$work/train.spa" >"$work/lm.train"
irstlm add-start-end.sh <"$work/lm.train" >"$work/lm.marked"
irstlm tlm -tr="$work/lm.marked" -n=5 -lm=ikn -ps=no -o="$work/irstlm.arpa" >/dev/null 2>&1
"$root/pairwright" selection model --target "$work/lm.train" -o "$work/ours.arpa"
plain "$shared/data/europarl/test.spa" |
  awk 'NR == FNR { for (i = 1; i <= NF; i++) known[$i]; next } { for (i = 1; i <= NF; i++) if (!($i in known)) next } 1' \
    "$work/lm.train" - | irstlm add-start-end.sh >"$work/lm.test"
for side in irstlm ours; do
  echo "5-gram perplexity, $side: $(irstlm compile-lm "$work/$side.arpa" --eval="$work/lm.test" 2>/dev/null | grep -o 'Nw=[0-9]* PP=[0-9.]*')"
done

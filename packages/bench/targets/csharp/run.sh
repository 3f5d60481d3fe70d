# Json.NET comes from Debian, whose release pins its version.
json_net=${JSON_NET:-/usr/lib/cli/Newtonsoft.Json-5.0/Newtonsoft.Json.dll}
if [ ! -f "$json_net" ]; then
  echo "Json.NET is missing: install libnewtonsoft-json5.0-cil, or set JSON_NET to a Newtonsoft.Json.dll" >&2
  exit 1
fi
cp "$json_net" Newtonsoft.Json.dll
mcs -langversion:7.2 -optimize -warnaserror -reference:Newtonsoft.Json.dll -out:bench.exe -recurse:'*.cs'
mono bench.exe

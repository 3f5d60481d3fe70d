../../node_modules/.bin/esbuild generated/index.ts --bundle --format=esm --target=es2022 --log-level=warning --outfile=packets.js
# A process for each, so that what the engine has learned from one codec does not slow the next.
for codec in msgpack/packetsmith msgpack/msgpackr msgpack/@msgpack/msgpack tlv/packetsmith tlv/protobufjs json/packetsmith json/JSON+zod; do
  node main.js "$codec"
done
node bundle.js

# Needs Go and protoc. go.mod and go.sum pin the peers and their generators.
go build -o bin/ tool
bin/msgp -file plain/plain.go -io=false -tests=false >&2
protoc --plugin=bin/protoc-gen-go --go_out=. --go_opt=module=bench packets.proto
go vet .
go build -buildvcs=false -o bin/bench .
bin/bench

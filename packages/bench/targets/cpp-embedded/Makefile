CXXFLAGS = -std=c++17 -O2 -DNDEBUG -Ibounded -I../../targets/cpp -MMD
CFLAGS = -O2

bench: main.o packets.pb.o
	$(CXX) $^ -lbenchmark -lprotobuf-nanopb -pthread -o $@

packets.pb.c: packets.proto packets.options
	protoc --nanopb_out=. $<

main.o: packets.pb.c

-include main.d

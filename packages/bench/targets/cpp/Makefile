CXXFLAGS = -std=c++17 -O2 -DNDEBUG -DMSGPACK_NO_BOOST -Igenerated -MMD
SOURCES = main.cpp ours.cpp peer_json.cpp peer_msgpack.cpp peer_protobuf.cpp unity.cpp
OBJECTS = $(SOURCES:.cpp=.o) packets.pb.o

# Linked statically, so that calls into protobuf cost what calls into the others do.
bench: $(OBJECTS)
	$(CXX) $^ -lbenchmark -l:libprotobuf.a -pthread -o $@

# The packets share a translation unit, as protobuf's messages do.
unity.cpp: generated/CMakeLists.txt
	cd generated && printf '#include "%s"\n' *.cpp runtime/*.cpp > ../$@

packets.pb.cc: packets.proto
	protoc --cpp_out=. $<

peer_protobuf.o: packets.pb.cc

-include $(OBJECTS:.o=.d)

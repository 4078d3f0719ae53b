add_executable(core bindings.cpp)
target_link_libraries(core PRIVATE lrlab_core)
set_target_properties(core PROPERTIES SUFFIX .mjs)
# Built for web and worker alone: api.ts hands the loader its WebAssembly, so the same file serves Node as well.
target_link_options(core PRIVATE
  --bind -sMODULARIZE -sEXPORT_ES6 -sUSE_ES6_IMPORT_META=0 -sENVIRONMENT=web,worker -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0
  -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2GB -sINITIAL_MEMORY=4MB -sTOTAL_STACK=1MB)

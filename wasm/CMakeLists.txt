# Two modules of one source: core, which the page loads first, and lr-lab, which has everything.
add_compile_options(-Oz)
add_library(bindings OBJECT bindings.cpp)
target_link_libraries(bindings PUBLIC lrlab_core)
add_executable(core)
add_executable(lr-lab tools.cpp)
foreach(module core lr-lab)
  target_link_libraries(${module} PRIVATE bindings)
  set_target_properties(${module} PROPERTIES SUFFIX .mjs)
  # Built for web and worker alone: core.ts hands the loader its WebAssembly, so the same file serves Node as well.
  target_link_options(${module} PRIVATE
    --bind -sMODULARIZE -sEXPORT_ES6 -sUSE_ES6_IMPORT_META=0 -sENVIRONMENT=web,worker -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0
    -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2GB -sINITIAL_MEMORY=4MB -sTOTAL_STACK=1MB)
endforeach()

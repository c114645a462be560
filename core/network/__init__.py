"""Lines and points become sections, stops and a graph to walk on."""

"""The pipeline from an area to a result, and what it tells of its inputs."""

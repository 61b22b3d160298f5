"""The editor of cause trees and release-step trees, for a study or for typical trees."""

package org.ndplanner.planner

import android.content.Intent
import android.os.Bundle
import android.view.View
import androidx.activity.enableEdgeToEdge
import androidx.core.view.ViewCompat
import androidx.core.view.WindowInsetsCompat

// Takes the place of the activity that `tauri android init` writes.
class MainActivity : TauriActivity() {
  override fun onCreate(savedInstanceState: Bundle?) {
    // When Android brings back an app that it has ended, it repeats the intent that first started it. Tauri would open
    // that intent's file again, in place of the work that was open. A file that is new arrives in onNewIntent.
    val isFromHistory = (intent.flags and Intent.FLAG_ACTIVITY_LAUNCHED_FROM_HISTORY) != 0
    if (savedInstanceState != null || isFromHistory) setIntent(Intent(Intent.ACTION_MAIN))
    enableEdgeToEdge()
    super.onCreate(savedInstanceState)
    keepClearOfSystemBars()
  }

  // Before version 140, Android's WebView gives a page no safe-area insets, and an offline tablet is never updated.
  private fun keepClearOfSystemBars() {
    val covered =
      WindowInsetsCompat.Type.systemBars() or WindowInsetsCompat.Type.displayCutout() or WindowInsetsCompat.Type.ime()
    ViewCompat.setOnApplyWindowInsetsListener(findViewById<View>(android.R.id.content)) { content, insets ->
      val edges = insets.getInsets(covered)
      content.setPadding(edges.left, edges.top, edges.right, edges.bottom)
      WindowInsetsCompat.CONSUMED
    }
  }
}
